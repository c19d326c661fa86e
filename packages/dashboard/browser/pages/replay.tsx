import { useRef, useState } from 'preact/hooks'
import { type ApiError, change, type Params, toQuery } from '../api.ts'
import { count } from '../format.ts'
import { Choice, Conditions, EventFields, readForm } from '../parts/filter-form.tsx'
import { Empty, Failure, Heading, Loaded } from '../parts/states.tsx'
import { href } from '../route.ts'
import { useShell } from '../shell.ts'

interface Plan {
  readonly filter: Params
  readonly count: number
  readonly stage: 'counted' | 'running' | 'done'
}

function Outcome({ plan, onConfirm }: { plan: Plan; onConfirm(): void }) {
  const { filter, stage } = plan
  const events = count(plan.count, 'event')
  if (stage === 'done') {
    return (
      <Empty icon="check" tone="good" title={`Queued ${events} for ${filter.target}`}>
        <a class="button" href={href('events', { subscription: filter.target })}>
          See its deliveries
        </a>
      </Empty>
    )
  }
  if (plan.count === 0) {
    return (
      <Empty icon="search" title="Nothing to replay">
        <p>No archived event meets these conditions and matches the patterns of {filter.target}.</p>
      </Empty>
    )
  }
  return (
    <section class="card plan" aria-label="Dry run">
      <h2>{events} would be delivered again</h2>
      <Conditions filter={filter} />
      <p class="muted">
        They keep their ids and their order, and queue behind the subscription's backlog. A replay cannot be undone.
      </p>
      <button type="button" class="primary" disabled={stage === 'running'} onClick={onConfirm}>
        {stage === 'running' ? 'Working…' : `Replay ${events}`}
      </button>
    </section>
  )
}

function Replay({ params, names }: { params: Params; names: string[] }) {
  const { refresh } = useShell()
  const [plan, setPlan] = useState<Plan>()
  const [counting, setCounting] = useState(false)
  const [failure, setFailure] = useState<string>()
  const edits = useRef(0)

  /** A count is only ever shown beside the conditions that gave it. */
  function forget() {
    edits.current++
    setPlan(undefined)
    setFailure(undefined)
  }
  function fail(error: ApiError) {
    setPlan(undefined)
    setFailure(error.message)
  }

  function dryRun(form: HTMLFormElement) {
    forget()
    setCounting(true)
    const [edit, filter] = [edits.current, { ...readForm(form), all: 'yes' }]
    change('replay', filter)
      .then(({ count, to }) => {
        if (edit === edits.current) setPlan({ filter: { ...filter, to }, count, stage: 'counted' })
      }, fail)
      .finally(() => setCounting(false))
  }

  function run(agreed: Plan) {
    setPlan({ ...agreed, stage: 'running' })
    change('replay', { ...agreed.filter, confirmed: String(agreed.count) })
      .then(({ count }) => setPlan({ ...agreed, count, stage: 'done' }), fail)
      .finally(refresh)
  }

  return (
    <div class="columns">
      <form
        class="card filter narrow"
        aria-label="Replay"
        inert={plan?.stage === 'running'}
        onInput={forget}
        onSubmit={(event) => {
          event.preventDefault()
          dryRun(event.currentTarget)
        }}
      >
        <Choice name="target" params={params} choices={names} none="Choose a subscription" required />
        <h2>Archived events to take</h2>
        <Choice
          name="state"
          params={params}
          choices={['delivered', 'ignored', 'discarded']}
          none="Delivered or ignored; any, by id"
        />
        <Choice name="subscription" label="From the archive of" params={params} choices={names} none="Any" />
        <EventFields params={params} />
        <div class="actions">
          <span class="spacer" />
          <button type="submit" class={plan ? '' : 'primary'} disabled={counting}>
            {counting ? 'Counting…' : 'Dry run'}
          </button>
        </div>
      </form>
      <div class="stack" aria-live="polite">
        {failure && <Failure message={failure} />}
        {plan ? (
          <Outcome plan={plan} onConfirm={() => run(plan)} />
        ) : (
          <Empty icon="retry" title="Start with a dry run">
            <p>It counts what would be delivered again, and changes nothing.</p>
          </Empty>
        )}
      </div>
    </div>
  )
}

export function ReplayPage({ params }: { params: Params }) {
  const { session, overview, error } = useShell()
  return (
    <>
      <Heading title="Replay" lead="Deliver archived events again to one subscription." />
      {session.readOnly ? (
        <Empty icon="lock" title="This dashboard is read-only">
          <p>A replay needs one that allows changes, or the postcommit command.</p>
        </Empty>
      ) : (
        <Loaded reading={{ data: overview, error }}>
          {(data) => (
            <Replay key={toQuery(params)} params={params} names={data.subscriptions.map(({ name }) => name)} />
          )}
        </Loaded>
      )}
    </>
  )
}
