// Keeps a visitor's work in their own browser. Drafts last as long as the tab; the rest, until removed.
const PREFIX = "rootprint:"
const shelfFor = (key) => (key.startsWith("draft:") ? sessionStorage : localStorage)

function stored() {
  const found = {}
  try {
    for (const shelf of [localStorage, sessionStorage])
      for (const key of Object.keys(shelf))
        if (key.startsWith(PREFIX)) found[key.slice(PREFIX.length)] = shelf.getItem(key)
  } catch (error) {
    console.warn("Rootprint cannot read this browser's storage:", error)
  }
  return found
}

export default function ({ data: [data], setTriggerValue }) {
  const language = data.language.replace("_", "-")
  // Setting it, even to the same, makes the browser style the whole page again.
  if (document.documentElement.lang !== language) document.documentElement.lang = language
  // A number is typed in a text field, for which a phone would offer letters.
  document.onpointerdown = document.onkeyup = () => {
    for (const field of document.querySelectorAll('[data-testid="stTextInput"] [autocomplete="off"]')) field.inputMode = "decimal"
  }
  window.rootprintScreen = () => ({ ...data.screen, stored: stored() })
  if (data.link !== undefined) {
    // Replaced, not pushed, so that Back leaves the page instead of stepping through every change.
    const url = new URL(location.href)
    if (url.pathname.endsWith("/" + data.page)) {
      data.link ? url.searchParams.set("s", data.link) : url.searchParams.delete("s")
      if (url.href !== location.href) history.replaceState(history.state, "", url)
    }
  }
  try {
    if (data.recall && window.rootprintRecalled !== data.recall) {
      window.rootprintRecalled = data.recall
      const found = stored()
      if (Object.keys(found).length) setTriggerValue("found", found)
    }
    for (const [key, text] of Object.entries(data.items)) {
      shelfFor(key).removeItem(PREFIX + key)
      if (text !== null) shelfFor(key).setItem(PREFIX + key, text)
    }
  } catch (error) {
    console.warn("Rootprint cannot keep your work in this browser:", error)
  }
}
