import { chooseFiles } from '@/components/import/choose-files';
import { useStore } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Message } from '@/components/ui/message';
import { quoted } from '@/engine/core/words';
import type { Recipe } from '@/engine/recipe/recipe';
import { missingSources, supplyFiles } from './open-link';

export default function MissingFiles({ recipe }: { recipe: Recipe }) {
  const names = missingSources(recipe).map((source) => quoted(source.name));
  const notice = useStore((state) => state.notice);
  return (
    <Dialog
      title="This link needs its data"
      onClose={() => useStore.setState({ awaitingFiles: undefined, notice: undefined })}
    >
      <p className="wrap-anywhere">
        The link holds the steps and the view, but the data was too large to travel with it. Choose or drop
        your copy of <strong className="font-semibold">{names.join(' and ')}</strong>.
      </p>
      <p className="text-muted">Weft checks that it is the same, and it stays on this computer.</p>
      {notice && <Message tone={notice.tone}>{notice.text}</Message>}
      <Button variant="primary" className="self-end" onClick={() => chooseFiles(supplyFiles)}>
        Choose {names.length > 1 ? 'files' : 'file'}
      </Button>
    </Dialog>
  );
}
