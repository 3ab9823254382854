package write

import (
	"maps"
	"slices"

	"github.com/kith-server/kith/internal/store"
)

// Reactions are the areas' answers to a write's events, inside its transaction.
// A reaction gets copies, and so cannot change a stored event. It must leave their
// Details alone all the same, since the next reaction gets the same map. It may emit
// events of its own, which are answered in turn, and its error undoes the whole write.
type Reactions struct {
	// IsExternal, if set, decides each event's External before anything reacts to it.
	IsExternal func(*Tx, store.Event) (bool, error)
	// Each run first: event by event, and for one event in this order.
	Each []Each
	// Together run after those, in this order.
	Together []Together
}

// An Each answers one event at a time.
type Each struct {
	Run func(*Tx, store.Event) error
	On  []store.EventType
}

// A Together answers all the events of its types at once, so that a thousand of
// them need not cost a thousand statements. It runs again if more are emitted.
type Together struct {
	Run func(*Tx, []store.Event) error
	On  []store.EventType
}

// run answers the write's events, then those that the answers emitted, until there are no more.
func (r *Reactions) run(tx *Tx) error {
	for answered := 0; answered < len(tx.stored.Events); {
		first := answered
		for ; answered < len(tx.stored.Events); answered++ {
			if err := r.answerOne(tx, tx.stored.Events[answered]); err != nil {
				return err
			}
		}
		if err := r.answerTogether(tx, tx.stored.Events[first:answered]); err != nil {
			return err
		}
	}
	return nil
}

func (r *Reactions) answerOne(tx *Tx, event *store.Event) error {
	shown := copyOf(event)
	if r.IsExternal != nil {
		external, err := r.IsExternal(tx, shown)
		if err != nil {
			return err
		}
		event.External = external
		shown.External = external
	}
	for _, reaction := range r.Each {
		if !slices.Contains(reaction.On, event.Type) {
			continue
		}
		if err := reaction.Run(tx, shown); err != nil {
			return err
		}
	}
	return nil
}

func (r *Reactions) answerTogether(tx *Tx, events []*store.Event) error {
	shown := make([]store.Event, len(events))
	for i, event := range events {
		shown[i] = copyOf(event)
	}
	var wanted []store.Event
	for _, reaction := range r.Together {
		wanted = wanted[:0]
		for _, event := range shown {
			if slices.Contains(reaction.On, event.Type) {
				wanted = append(wanted, event)
			}
		}
		if len(wanted) == 0 {
			continue
		}
		if err := reaction.Run(tx, wanted); err != nil {
			return err
		}
	}
	return nil
}

// copyOf keeps what is stored out of the reactions' reach.
func copyOf(event *store.Event) store.Event {
	shown := *event
	shown.Details = maps.Clone(event.Details)
	return shown
}
