// Finds the texts on a canvas that touch each other or its edge, by the browser's own measures.

/** Runs in the page before it loads: each canvas then keeps the boxes of the texts that it shows. */
export function recordTexts() {
  const { prototype } = CanvasRenderingContext2D;
  const { clearRect, fillText } = prototype;
  prototype.clearRect = function (...values) {
    this.canvas.texts = [];
    clearRect.apply(this, values);
  };
  prototype.fillText = function (text, x, y) {
    fillText.call(this, text, x, y);
    if (!text) return;
    const ink = this.measureText(text);
    const corners = [
      { x: x - ink.actualBoundingBoxLeft, y: y - ink.actualBoundingBoxAscent },
      { x: x + ink.actualBoundingBoxRight, y: y + ink.actualBoundingBoxDescent },
    ].map((corner) => this.getTransform().transformPoint(corner));
    const [across, down] = ["x", "y"].map((axis) =>
      corners.map((corner) => corner[axis]).sort((one, other) => one - other),
    );
    this.canvas.texts.push({ text, across, down });
  };
}

/** Runs in the page: what is wrong with the texts of these canvases. */
export function faultsOfTexts(canvases) {
  const overlap = (one, other) => one[0] < other[1] && other[0] < one[1];
  return canvases.flatMap(({ texts, width, height }) =>
    texts.flatMap(({ text, across, down }, index) => {
      const isCut = across[0] < 0 || across[1] > width || down[0] < 0 || down[1] > height;
      const touched = texts
        .slice(0, index)
        .filter((other) => overlap(across, other.across) && overlap(down, other.down));
      return [
        ...(isCut ? [`“${text}” is cut off`] : []),
        ...touched.map((other) => `“${text}” touches “${other.text}”`),
      ];
    }),
  );
}
