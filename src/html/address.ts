/**
 * Puts what a page shows in its address, as a step that Back undoes or in place of the last one.
 * A page holds this function's text, so it stands alone.
 */
export function setFragment(fragment: string, isStep: boolean): void {
  const address = new URL(location.href);
  address.hash = fragment;
  if (address.hash !== location.hash)
    history[isStep ? "pushState" : "replaceState"](null, "", address);
}
