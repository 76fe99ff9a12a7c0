// What a page needs of its browser, and Streamlit has no call for. tests/browser guards each part.
const PREFIX = "rootprint:"
const SAVE_MS = 500

// Rootprint 1.0 and 1.1 kept work in the browser. It is handed over, and removed once the server has saved it.
function handOver(saved, visit, send) {
  const found = {}
  for (const shelf of [localStorage, sessionStorage]) {
    for (const key of saved) shelf.removeItem(PREFIX + key)
    for (const key of Object.keys(shelf))
      if (key.startsWith(PREFIX)) found[key.slice(PREFIX.length)] = shelf.getItem(key)
  }
  if (window.rootprintHandedTo !== visit && Object.keys(found).length) send("found", found)
  window.rootprintHandedTo = visit
}

// Going to another page drops a field's text that has not reached the server yet, so the link waits for it.
function letTypingFinishBeforeLinks() {
  let leftAFieldAt = -SAVE_MS
  const isField = (element) => element.matches?.("input, textarea")
  addEventListener("focusout", (event) => isField(event.target) && (leftAFieldAt = performance.now()), true)
  addEventListener("click", (event) => {
    const link = event.target.closest?.(".stPageLink a")
    if (!link || !event.isTrusted || event.ctrlKey || event.metaKey || event.shiftKey) return
    if (isField(document.activeElement)) document.activeElement.blur()
    if (performance.now() - leftAFieldAt > SAVE_MS) return
    event.preventDefault()
    event.stopPropagation()
    setTimeout(() => link.click(), SAVE_MS)
  }, true)
}

// On a phone the menu covers the page.
function closeTheMenuAfterALink() {
  addEventListener("click", (event) => {
    if (innerWidth < 768 && event.target.closest?.(".st-key-menu a"))
      document.querySelector('[data-testid="stSidebarCollapseButton"] button')?.click()
  })
}

// A number is typed in a text field, for which a phone would offer letters.
function offerDigitsForNumbers() {
  document.onpointerdown = document.onkeyup = () => {
    for (const field of document.querySelectorAll('.stTextInput [autocomplete="off"]')) field.inputMode = "decimal"
  }
}

export default function ({ data, setStateValue }) {
  if (!window.rootprintListens) {
    window.rootprintListens = true
    letTypingFinishBeforeLinks()
    closeTheMenuAfterALink()
    offerDigitsForNumbers()
  }
  const language = data.language.replace("_", "-")
  // Setting it, even to the same, makes the browser style the whole page again.
  if (document.documentElement.lang !== language) document.documentElement.lang = language
  try {
    handOver(data.saved, data.visit, setStateValue)
  } catch (error) {
    console.warn("Rootprint cannot read this browser's storage:", error)
  }
}
