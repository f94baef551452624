const within = (group: string, names: string): string[] =>
  names.split(' ').map((name) => `${group}.${name}`)

const BUILT_INS = 'javascript.builtins'

/** The built-ins that `shell/src/older/polyfills.ts` adds to a page, but not to a worker. */
export const POLYFILLED_BUILT_INS = [
  ...within(`${BUILT_INS}.Array`, 'fromAsync toReversed toSorted toSpliced with'),
  ...within(
    `${BUILT_INS}.Iterator`,
    'drop every filter find flatMap forEach from map reduce some take toArray Iterator',
  ),
  ...within(BUILT_INS, 'Map.groupBy Object.groupBy Promise.withResolvers'),
  ...within(
    `${BUILT_INS}.Set`,
    'difference intersection isDisjointFrom isSubsetOf isSupersetOf symmetricDifference union',
  ),
  ...within(`${BUILT_INS}.String`, 'isWellFormed toWellFormed'),
  ...within(`${BUILT_INS}.TypedArray`, 'toReversed toSorted with'),
  ...within('api', 'URL.canParse_static URL.parse_static URLSearchParams.size'),
]

const POPOVERS = [
  ...within('api.HTMLElement', 'hidePopover showPopover togglePopover'),
  ...within('html', 'global_attributes.popover elements.button.popovertarget'),
]

const LIBRARY = /^shell\/.*\/(libraries|element|esm|qiankun)-/

/** Too new, and yet fine in these built files, each for its reason. */
const ACCEPTED: [files: RegExp, features: string[]][] = [
  [/^(?!.*\.worker-)/, [...POLYFILLED_BUILT_INS, ...POPOVERS]],
  // The palette, which `mixPalette` works out.
  [/^shell\/.*\/(start|frame)-.*\.css$/, ['css.types.color.color-mix']],
  // A frame asks whether it is there. Chrome has it, and only Chrome's downloads depend on it.
  [/^shell\/.*\/(bridge\.js|(frame|classicRelease)-)/, ['api.Window.navigation']],
  // Every browser that has `@scope` has this.
  [/\/classicRelease-/, ['api.AbortSignal.any_static']],
  // A browser that ignores these loses only some speed or polish.
  [
    /./,
    [
      ...within(
        'css.properties',
        'content-visibility content-visibility.hidden content-visibility.visible font-family.ui-monospace',
      ),
      ...within('css.properties', 'forced-color-adjust forced-color-adjust.preserve-parent-color'),
      ...within('css.properties', 'scrollbar-width scrollbar-width.none scrollbar-width.thin'),
      'html.global_attributes.autocapitalize',
    ],
  ],
  // The library asks whether it is there, or uses it only for an option that is off.
  [
    LIBRARY,
    [
      ...within(
        'api',
        'Document.startViewTransition Element.currentCSSZoom Navigator.userAgentData',
      ),
      ...within('api', 'ResizeObserverEntry.devicePixelContentBoxSize trustedTypes'),
      ...within(
        'api.Window',
        'cancelIdleCallback cookieStore navigation requestIdleCallback setImmediate',
      ),
      ...within(BUILT_INS, 'Error.captureStackTrace Error.fileName Intl.Segmenter'),
    ],
  ],
  // So does axios, which shares this file with code of ours.
  [
    /^shell\/.*\/apps-/,
    [
      ...within('api.Window', 'cookieStore setImmediate'),
      ...within(BUILT_INS, 'Error.captureStackTrace Error.fileName'),
    ],
  ],
  // The library's own, and only named like the browser's.
  [
    LIBRARY,
    [
      ...within('api', 'CompositionEvent.locale Navigator.install'),
      ...within('html', 'global_attributes.anchor global_attributes.is elements.button.command'),
      ...within('html.elements.input', 'alpha switch'),
      ...within(BUILT_INS, 'Function.displayName Symbol.dispose Uint8Array.toHex'),
    ],
  ],
  // Likewise, in any code: `app.component()`, a listener's `capture`, and so on.
  [
    /./,
    [
      ...within('api', 'Permissions.revoke RTCIceCandidate.component ScreenOrientation.unlock'),
      'html.elements.input.capture',
    ],
  ],
  // Internet Explorer's filter, in Element Plus's sheet.
  [/^shell\/.*\/index-.*\.css$/, ['css.types.color.alpha']],
]

/** Whether a use, given as the features that it may be, is fine in the built file at `path`. */
export function isAccepted(use: string[], path: string): boolean {
  return ACCEPTED.some(
    ([files, features]) => files.test(path) && use.some((one) => features.includes(one)),
  )
}
