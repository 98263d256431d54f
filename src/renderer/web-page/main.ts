// The script of an exported web page. It is built apart from the window, and has no bridge.

import { readWebBook } from '@shared/features/web-page/book-json'
import { createApp } from 'vue'
import '../base/controls/theme.css'
import './page.css'
import { unpack } from './unpack'
import WebPage from './WebPage.vue'

const packed = document.getElementById('book')?.textContent ?? ''
const book = readWebBook(new TextDecoder().decode(unpack(packed)))
createApp(WebPage, { book }).mount('#page')
