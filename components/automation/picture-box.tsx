import { Picture } from '@/components/picture/picture';
import { useRecipeSelection } from '@/components/state/selection';
import { AUTOMATION_PICTURE } from '@/engine/recipe/automation';

/** The workbench's own picture. Only its canvas is shown: labels avoid the legend, whose size varies with fonts. */
export function PictureBox() {
  useRecipeSelection();
  const { id, width, height } = AUTOMATION_PICTURE;
  return (
    <div id={id} className="fixed top-0 left-0 z-100 bg-canvas" style={{ width, height }}>
      <div className="invisible flex size-full flex-col **:data-covers-graph:hidden [&_[role=img]]:visible">
        <Picture />
      </div>
    </div>
  );
}
