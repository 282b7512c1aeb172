const CHOOSERS = { files: { multiple: true }, file: {}, folder: { webkitdirectory: true } };

/** Shows the browser's file chooser. Call it from a click or a key press. */
export function chooseFiles(onChosen: (files: File[]) => void, what: keyof typeof CHOOSERS = 'files'): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...CHOOSERS[what] });
  input.onchange = () => input.files?.length && onChosen([...input.files]);
  input.click();
}
