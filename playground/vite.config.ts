import { defineConfig } from 'vite'
import transport from 'vite-plugin-transport'
import { contactsApi } from './server/plugin.ts'

export default defineConfig({ plugins: [transport(), contactsApi()] })
