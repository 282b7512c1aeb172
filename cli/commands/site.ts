import { plain } from '@/cli/terminal/text';
import { fileError } from '@/node/file-error';
import { builtWebFolder } from '@/node/installed';
import { writeSite } from '@/server/write-site';

export async function site(folder: string): Promise<void> {
  await writeSite(builtWebFolder(), folder).catch((error) => {
    throw fileError('write to', folder, error);
  });
  console.log(plain(`The site is in ${folder}. Any file server can serve it, from any path.`));
}
