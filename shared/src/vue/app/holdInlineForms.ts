/**
 * The page's policy runs no inline handler, so a form that counts on one to stop it would be sent,
 * and take the whole portal with it.
 */
export function holdInlineForms(): void {
  addEventListener('submit', hold, true)
}

function hold(event: SubmitEvent): void {
  const form = event.target as Element
  if (form.matches('[onsubmit]') || event.submitter?.matches('[onclick]')) event.preventDefault()
}
