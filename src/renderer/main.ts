import '@fontsource-variable/inter'
import './base/controls/theme.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { showUncaughtFailures } from './base/controls/failures'
import App from './shell/App.vue'

const app = createApp(App).use(createPinia())
showUncaughtFailures(app)
app.mount('#app')
