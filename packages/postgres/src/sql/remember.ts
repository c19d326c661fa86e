import type { InboxRecord } from '@postcommit/core'
import type { Names } from '@postcommit/sql'
import type { Statement } from '../driver.ts'
import { NOW } from './fragments.ts'

/** It has a result only if the record is new. The unique index makes a concurrent copy wait. */
export const rememberStatement = ({ sql }: Names, { consumer, source, id }: InboxRecord): Statement => ({
  text: `insert into ${sql.inbox} (consumer, source, id, created_at) values ($1::text, $2::text, $3::text, ${NOW})
    on conflict do nothing returning 'new'::text as result`,
  parameter: [consumer, source, id],
})
