/** The property of a mask of `ElLoading.service()` that closes it. */
export const CLOSE_LOADING = 'porticoClose'

/** A bundler's plugin. Element Plus gives no way from a mask to its service, which outlives the mask. */
export const closableLoading = () => ({
  name: 'portico:closable-loading',
  transform: {
    filter: { id: /element-plus\/es\/components\/loading\/src\/service\.mjs/ },
    handler: (code: string) => ({
      code: code.replace(
        'resolved.parent.appendChild(instance.$el)',
        (adding) => 'instance.$el.' + CLOSE_LOADING + ' = instance.close; ' + adding,
      ),
      map: null,
    }),
  },
})
