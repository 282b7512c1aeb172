import { XML_DECLARATION } from '@/engine/formats/xml-text';
import type { DocumentRequest } from '@/engine/pictures/options';
import { drawPicture } from '@/engine/pictures/svg';
import { titleOf } from '@/engine/recipe/title';
import { reportPage, type Subject } from './page';

/** The text of a picture's or a report's file. */
export async function writeDocument(subject: Subject, { format, options }: DocumentRequest): Promise<string> {
  const picture = drawPicture(subject.scene, titleOf(subject.recipe), options);
  return format === 'svg' ? XML_DECLARATION + picture.text : (await reportPage(subject, picture)).text;
}
