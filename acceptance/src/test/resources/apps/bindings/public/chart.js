export async function draw(box, point, report) {
  box.textContent = JSON.stringify(point);
  return { sizes: [1, 2], finish: (size) => report("size " + size) };
}
