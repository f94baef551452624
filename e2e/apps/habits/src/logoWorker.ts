void fetch(`${import.meta.env.BASE_URL}logo.svg`).then(({ headers }) =>
  postMessage(headers.get('content-type')),
)
