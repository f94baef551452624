// The entry of `frame.html`, which the server sends on an isolated app's origin.
import { keepFocus } from '../../ui/focus/keepFocus.ts'
import { blendIn, passOnShortcuts } from '../blendIn.ts'
import { connect } from '../connect.ts'
import { passErrors } from '../passErrors.ts'
import { settings } from '../settings.ts'
import { runApp } from './runApp.ts'
import './frame.css'

if (parent === window) {
  // A link of the app has been opened in a window of its own. Its path is the portal's.
  location.replace(settings.portals[0] + location.href.slice(location.origin.length))
} else {
  blendIn()
  keepFocus(() => document.querySelector('.portico-scroller:not(.portico-away)'))
  connect((shell) => {
    passOnShortcuts(shell)
    passErrors(shell)
    return runApp(shell)
  })
}
