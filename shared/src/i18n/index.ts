// Languages, and texts in them.
// Not in the packed package, and free to change: what apps need of it, the other entries export.
export { catalogueUrl, type AddedLanguage, type Catalogue } from './catalogue.ts'
export { fetchCatalogue } from './fetchCatalogue.ts'
export { distance, hasWords, wordsOf } from './spelling.ts'
export { languageFor, LOCALES, textIn, type Locale, type LocalText } from './text.ts'
export { titleIn } from './titleIn.ts'
export { localeFor, say, type Wording } from './wording.ts'
