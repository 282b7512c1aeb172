/** Shows the browser's file chooser. Call it from a click or a key press. */
export function chooseFiles(onChosen: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => onChosen([...(input.files ?? [])]);
  input.click();
}
