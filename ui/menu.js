// A plain link would start a new visit. Streamlit follows the address as it does for Back, and keeps this one.
document.onclick = (event) => {
  const link = event.target.closest(".menu a")
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
  event.preventDefault()
  if (link.href !== location.href) history.pushState({}, "", link.href)
  dispatchEvent(new PopStateEvent("popstate"))
  // On a phone the menu covers the page.
  if (innerWidth < 768) document.querySelector('[data-testid="stSidebarCollapseButton"] button')?.click()
  else window.rootprintMenuFocus = true
}
// Each page has its own copy of the menu, which takes over the focus.
if (window.rootprintMenuFocus && document.activeElement === document.body) document.querySelector(".menu [aria-current]")?.focus()
window.rootprintMenuFocus = false
