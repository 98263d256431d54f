import { writeWebBook } from '@shared/features/web-page/book-json'
import type { WebBook } from '@shared/features/web-page/web-book'
import { escaped } from '@shared/picture/svg'
import { deflateSync, strToU8 } from 'fflate'
import { notices, script, style } from 'virtual:web-page'

/** The browser refuses whatever would come from outside the file. */
const POLICY = "default-src data: 'unsafe-inline' 'wasm-unsafe-eval'"

/** The book is deflated JSON in base 64, so it is small, and none of its words can be taken for markup. */
export function webPageHtml(book: WebBook): string {
  const packed = Buffer.from(deflateSync(strToU8(writeWebBook(book)))).toString('base64')
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Polydance">
<title>${escaped(book.title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<div id="page"><noscript>This puzzle needs JavaScript.</noscript></div>
<script id="book" type="text/plain">${packed}</script>
<script>${script}</script>
<!--
${notices}
-->
</body>
</html>
`
}
