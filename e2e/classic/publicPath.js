/* global __webpack_public_path__: writable */
// As qiankun's guide has every webpack app begin.
__webpack_public_path__ = window.__INJECTED_PUBLIC_PATH_BY_QIANKUN__ ?? __webpack_public_path__
