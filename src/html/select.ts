// A page holds the text of these functions, so each stands alone.

/** An element that the page is known to have. */
export function selectOne<Found extends HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  return within.querySelector(selector) as Found;
}

export function selectAll<Found extends HTMLElement>(selector: string): Found[] {
  return [...document.querySelectorAll<Found>(selector)];
}
