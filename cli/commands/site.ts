import { fileError } from '@/cli/errors';
import { builtWebFolder } from '@/cli/installed';
import { plain } from '@/cli/terminal/text';
import { writeSite } from '@/server/write-site';

export async function site(folder: string): Promise<void> {
  await writeSite(builtWebFolder(), folder).catch((error) => {
    throw fileError('write to', folder, error);
  });
  console.log(plain(`The site is in ${folder}. Any file server can serve it, from any path.`));
}
