// Appended to a copy of the report: lists what the browser's layout shows to be wrong.
const faults = [];
const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
for (const svg of document.querySelectorAll(".drawings svg")) {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("text")].map(text => [text.textContent, text.getBoundingClientRect()]);
  labels.forEach(([text, box], i) => {
    if (box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) {
      faults.push("cut off: " + text);
    }
    labels.slice(0, i).filter(other => overlap(box, other[1])).forEach(other => faults.push(text + " covers " + other[0]));
  });
  if (!svg.querySelector(".line, .marks, .area, .piece, image, [class^=shade]")) {
    faults.push("empty: " + svg.ariaLabel);
  }
}
for (const table of document.querySelectorAll(".scroll")) {
  if (table.scrollWidth > table.clientWidth + 1) {
    faults.push("too wide: " + table.textContent.slice(0, 80));
  }
}
const foreign = document.querySelectorAll("script, img, iframe, link, b").length - 1;
document.documentElement.textContent = `foreign elements: ${foreign}; faults: [${faults}]`;
