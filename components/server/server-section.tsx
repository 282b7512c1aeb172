import { FileBrowser } from './file-browser';

export default function ServerSection() {
  return (
    <section aria-label="Files on the server">
      <h2 className="eyebrow mt-6 mb-2">Or run on the server</h2>
      <FileBrowser />
    </section>
  );
}
