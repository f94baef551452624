import type { Plugin } from 'vite'

const IMPORT = 'import { TinyColor } from "@ctrl/tinycolor";'
const USE = 'if (buttonColor) {'

/**
 * A fifth of Element Plus's first file is a colour library, which only a button with a `color` of its
 * own uses. This fetches it for the first of those, which is plain until then.
 */
export function lazyButtonColours(): Plugin {
  return {
    name: 'portico:lazy-button-colours',
    apply: 'build',
    transform: {
      filter: { id: /element-plus\/es\/components\/button\/src\/button-custom\.mjs$/ },
      handler(code, id) {
        if (!code.includes(IMPORT) || !code.includes(USE)) this.error(`${id} has changed.`)
        const declare = 'import { shallowRef } from "vue"; const colours = shallowRef();'
        const use = `const TinyColor = colours.value?.TinyColor;
          if (buttonColor && !TinyColor) import("@ctrl/tinycolor").then((all) => (colours.value = all));
          else ${USE}`
        return { code: code.replace(IMPORT, declare).replace(USE, use), map: null }
      },
    },
  }
}
