import languages from '#locales/language'
import { type Content, html, type Markup } from '../../support/markup.js'
import { LANGUAGES } from '../../support/message.js'
import { PAGE_POLICY, policyFor } from './picture.js'
import type { View } from './view.js'
import { wordsIn } from './words.js'

const SECTIONS = {
  server: ['records', 'terms', 'about', 'sparql', 'check'],
  static: ['records', 'terms', 'about'],
  checker: [],
} as const

export interface Page {
  /** Absent on the home page. */
  title?: string
  section?: (typeof SECTIONS.server)[number]
  head?: Content
  /** Shown across the whole width, above the body. */
  banner?: Content
  body: Content
  /** The Content Security Policy of a static page whose script adds to the body. */
  policy?: string
}

export function layout(view: View, { title, section, head, banner, body, policy }: Page): string {
  const { links, name } = view
  const { logo } = view.branding
  const words = wordsIn(view.language)
  const menu = SECTIONS[view.mode].map((item) => {
    const address = links.page(item === 'records' ? '' : item)
    return html`<a href="${address}" ${item === section && html`aria-current="true"`}>${words[item]}</a>`
  })
  return bare(
    view,
    title === undefined ? name : `${title} · ${name}`,
    head,
    html`<a class="skip" href="#main">${words.skip}</a>
      <header class="masthead">
        <a class="brand" href="${links.page('')}"
          ><img ${logo && html`class="logo"`} src="${links.file(logo?.path ?? 'icon.svg')}" alt="" />${name}</a
        >
        ${menu.length > 0 && html`<nav class="menu" aria-label="${words.menu}">${menu}</nav>`} ${languageSwitch(view)}
      </header>
      <main id="main">
        ${banner && html`<div class="banner">${banner}</div>`}
        <div class="content">${body}</div>
      </main>
      <footer>${words.madeWith}</footer>`,
    policy ?? (view.mode === 'static' ? policyFor(html`${body}`.toString()) : undefined),
  )
}

/** A document with the site's style and none of its navigation. */
export function bare(
  { language, links, mode, branding }: View,
  title: string,
  head: Content,
  body: Content,
  policy = PAGE_POLICY,
): string {
  // A static host cannot be made to send the header, so the policy goes in a meta element.
  const policyTag = mode === 'static' && html`<meta http-equiv="Content-Security-Policy" content="${policy}" />`
  return html`<!doctype html>
    <html lang="${language}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        ${policyTag}
        <title>${title}</title>
        <link rel="stylesheet" href="${links.file('style.css')}" />
        ${branding.style && html`<link rel="stylesheet" href="${links.file(branding.style.path)}" />`}
        <link rel="icon" href="${links.file(branding.logo?.path ?? 'icon.svg')}" />
        ${head}
      </head>
      <body>
        ${body}
      </body>
    </html>`.toString()
}

/** A link, or only its text where there is nothing to link to. */
export function linked(address: string | undefined, text: Content): Content {
  return address === undefined ? text : html`<a href="${address}">${text}</a>`
}

export function joined(items: readonly Content[], separator: string): Content {
  return items.map((item, index) => [index > 0 && separator, item])
}

function languageSwitch({ language, links }: View): Markup | undefined {
  if (links.variant === undefined) return undefined
  const choices = LANGUAGES.map((choice) => {
    const current = choice === language && html`aria-current="true"`
    const [address, name] = [links.variant!('lang', choice), languages.name[choice]]
    return html`<a href="${address}" lang="${choice}" aria-label="${choice}: ${name}" ${current}>${choice}</a>`
  })
  return html`<nav class="languages" aria-label="${wordsIn(language).language}">${choices}</nav>`
}
