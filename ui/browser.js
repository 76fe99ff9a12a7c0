// What a page needs of its browser, and Streamlit has no call for. tests/browser guards each part.
const PREFIX = "rootprint:"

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

export default function ({ data, setStateValue }) {
  const language = data.language.replace("_", "-")
  // Setting it, even to the same, makes the browser style the whole page again.
  if (document.documentElement.lang !== language) document.documentElement.lang = language
  // A number is typed in a text field, for which a phone would offer letters.
  document.onpointerdown = document.onkeyup = () => {
    for (const field of document.querySelectorAll('.stTextInput [autocomplete="off"]')) field.inputMode = "decimal"
  }
  try {
    handOver(data.saved, data.visit, setStateValue)
  } catch (error) {
    console.warn("Rootprint cannot read this browser's storage:", error)
  }
}
