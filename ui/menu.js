// A plain link would start a new visit. Streamlit follows the address as it does for Back, and keeps this one.
document.onclick = (event) => {
  const link = event.target.closest(".menu a")
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
  event.preventDefault()
  if (link.href !== location.href) history.pushState({}, "", link.href)
  dispatchEvent(new PopStateEvent("popstate"))
}
