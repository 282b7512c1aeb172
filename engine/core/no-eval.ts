import { z } from 'zod';

// zod tries `new Function` as soon as a schema is declared, which the page's policy forbids.
// So an entry point imports this first.
z.config({ jitless: true });
