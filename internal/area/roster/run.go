package roster

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// batchRows is how many rows one write takes, and batchChanges how many of them may be for
	// people who are there already, each of whom costs statements of their own.
	batchRows    = 250
	batchChanges = 25
)

// A run is one list on its way.
type run struct {
	*Service
	Options
	report Report
	// notes have the lines that each warning is about, by its format.
	notes map[string][]int
	done  int
	// unfinished is that of the list.
	unfinished *person
}

// A wish is an entry with its community.
type wish struct {
	entry
	community store.ID
}

func (s *Service) run(ctx context.Context, list *List, usual store.ID, only bool, opts Options) (*Report, error) {
	r := &run{Service: s, Options: opts, report: Report{Skipped: list.skipped, Warnings: list.warnings}, notes: map[string][]int{}, unfinished: list.unfinished}
	if opts.DryRun {
		ctx = write.DryRun(ctx)
	}
	trees, err := r.plan(engine.From(ctx), list, usual, only)
	if err != nil {
		return nil, err
	}
	sizes, err := r.sizesBefore(engine.From(ctx), trees)
	if err != nil {
		return nil, err
	}
	for _, tree := range trees {
		if err := r.runTree(ctx, tree); err != nil {
			return nil, err
		}
	}
	if err := r.removeOthers(ctx, trees, sizes); err != nil {
		return nil, err
	}
	return r.finish(), nil
}

func (r *run) runTree(ctx context.Context, tree []*part) error {
	var wishes []wish
	for _, p := range tree {
		for _, e := range p.entries {
			wishes = append(wishes, wish{e, p.at.CommunityID})
		}
	}
	t := &treeRun{run: r, root: tree[0].at.RootID, lines: map[seatKey]int{}, attested: map[*person][]wish{}}
	for len(wishes) > 0 {
		next := wishes[:min(len(wishes), batchRows)]
		done, err := t.write(ctx, next)
		if err != nil {
			return err
		}
		t.count(next, done)
		wishes = wishes[len(done.Rows):]
	}
	return nil
}

// A treeRun is the part of a run that is in one tree.
type treeRun struct {
	*run
	root store.ID
	// lines have the row that each account has had in a community. Two rows may name one, by address and by external ID.
	lines map[seatKey]int
	// attested has, in a dry run, the rows so far that say when rules were accepted. Their batches have been rolled back.
	attested map[*person][]wish
}

type seatKey struct{ user, community store.ID }

// A refusedRow undoes its batch, since some of the row may have been carried out.
type refusedRow struct {
	index   int
	problem string
}

func (r *refusedRow) Error() string { return r.problem }

// write carries out the first of some wishes, and as many more as one write should.
func (t *treeRun) write(ctx context.Context, wishes []wish) (*outcome, error) {
	refused := map[int]string{}
	for {
		done, err := write.Change(ctx, t.writer.InRoot(t.root), func(tx *write.Tx) (*outcome, error) {
			tx.Quiet = !t.Notify
			return (&batch{treeRun: t, tx: tx}).carryOut(wishes, refused)
		})
		row, isRefusal := errors.AsType[*refusedRow](err)
		if !isRefusal {
			return done, err
		}
		refused[row.index] = row.problem
	}
}

// count takes in the outcome of a batch that has committed.
func (t *treeRun) count(wishes []wish, done *outcome) {
	for i, row := range done.Rows {
		w := wishes[i]
		if row.Created && !w.who.isNew {
			w.who.isNew = true
			t.report.UsersCreated++
		}
		if row.UserID != "" && row.Result != skipped {
			w.who.userID, t.lines[seatKey{row.UserID, w.community}] = row.UserID, w.line
		}
		if t.DryRun && w.acceptedAt != 0 && row.Result != skipped {
			t.attested[w.who] = append(t.attested[w.who], w)
		}
		for _, format := range row.Notes {
			t.note(w.line, format)
		}
		switch row.Result {
		case added:
			t.report.Added++
		case updated:
			t.report.Updated++
		case unchanged:
			t.report.Unchanged++
		case invited:
			t.report.Invited++
		default:
			t.report.Skipped = append(t.report.Skipped, w.skipped(row.Problem))
		}
	}
	t.advance(len(done.Rows))
}

// advance follows each write, with the number of rows that it settled.
func (r *run) advance(rows int) {
	r.done += rows
	if r.Progress != nil {
		r.Progress(r.done)
	}
}

func (r *run) skipAll(entries []entry, problem string) {
	for _, e := range entries {
		r.report.Skipped = append(r.report.Skipped, e.skipped(problem))
	}
	r.done += len(entries)
}

// note adds a line to a warning, whose format has a place for the first of its lines.
func (r *run) note(line int, format string) { r.notes[format] = append(r.notes[format], line) }

func (r *run) warn(format string, args ...any) {
	r.report.Warnings = append(r.report.Warnings, fmt.Sprintf(format, args...))
}

func (r *run) finish() *Report {
	for _, format := range slices.Sorted(maps.Keys(r.notes)) {
		lines := r.notes[format]
		warning := fmt.Sprintf(format, slices.Min(lines))
		if len(lines) > 1 {
			warning += fmt.Sprintf(" The same goes for %d more.", len(lines)-1)
		}
		r.warn("%s", warning)
	}
	slices.SortStableFunc(r.report.Skipped, func(a, b addressfile.Skipped) int { return a.Line - b.Line })
	return &r.report
}
