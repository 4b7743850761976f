import { showBanner } from './dom.ts'

/** `app` is undefined when it failed to load, as when the schema lost a name that it imports. */
function run(app?: { start?: () => void }): void {
  if (app?.start) return app.start()
  showBanner('The page cannot use this schema. It must be valid, and define Contact, Entry and Contacts.')
}

import('./app.ts').then(run, () => run())

// An edit to the schema travels up through its importers and stops here, so the page is not reloaded.
import.meta.hot?.accept('./app.ts', (app) => run({ start: app?.start }))
