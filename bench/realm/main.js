/** The entry of a fresh process or page, which measures one workload of one section. */
import { compare } from '../measure.js'

const SECTIONS = { binary: () => import('../binary/tasks.js'), json: () => import('../json/tasks.js') }

export async function measure({ section, workload, timing }) {
  const { tasksFor } = await SECTIONS[section]()
  const { cells, notes } = await tasksFor(workload)
  const times = Object.entries(cells).map(([direction, tasks]) => [direction, compare(tasks, timing)])
  return { cells: Object.fromEntries(times), notes }
}
