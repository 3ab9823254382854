package condition

import (
	"reflect"
	"slices"
)

// A Session asks one tree's conditions about one input.
type Session struct {
	budget *Budget
	tree   string
	input  Input
	// own is what is left of its allowance.
	own                  int
	meter                meter
	personal, impersonal *situation
}

// A situation is an input, with what conditions have answered to it.
type situation struct {
	input   Input
	answers map[*Program]answer
}

type answer struct {
	holds bool
	err   error
}

type roleRead struct {
	program *Program
	role    string
}

// Session begins to ask about an input, which must not change afterwards.
func (b *Budget) Session(tree string, in Input) *Session {
	return &Session{budget: b, tree: tree, input: in, own: allowance}
}

// Eval is [Program.Eval] within the budget. A condition runs once for one input,
// however many sessions ask.
func (s *Session) Eval(p *Program) (bool, error) {
	s.budget.mu.Lock()
	defer s.budget.mu.Unlock()
	var given answer
	paid := s.spend(func(m *meter) {
		known := s.situationFor(p, m)
		var remembered bool
		if given, remembered = known.answers[p]; !remembered {
			given.holds, given.err = p.eval(&known.input, m)
			if m.left >= 0 {
				known.answers[p] = given
			}
		}
	})
	if !paid {
		return false, errCutShort
	}
	return given.holds, given.err
}

// ReadsRole reports whether holding the role of this name may change a condition's
// answer. What the budget cannot pay for counts as a yes.
func (s *Session) ReadsRole(p *Program, role string) bool {
	if len(p.reads.roleTests) == 0 {
		return p.Reads("user", "roles")
	}
	b := s.budget
	b.mu.Lock()
	defer b.mu.Unlock()
	reads, remembered := b.roleReads[roleRead{p, role}]
	paid := s.spend(func(m *meter) {
		if !remembered {
			reads = p.readsRole(role, m)
		}
	})
	if !paid {
		return true
	}
	if b.roleReads == nil {
		b.roleReads = map[roleRead]bool{}
	}
	b.roleReads[roleRead{p, role}] = reads
	return reads
}

// spend runs work with all the steps that the session can pay for, and reports
// whether they were enough. The caller holds the budget's lock.
func (s *Session) spend(work func(*meter)) (paid bool) {
	b := s.budget
	if b.overdrawn[s.tree] || b.ctx.Err() != nil {
		b.cutShort.Store(true)
		return false
	}
	available := min(s.own+b.limits.Pool-b.pooled, b.limits.Total-b.total)
	m := &s.meter
	m.left = available - recallSteps
	work(m)
	spent := available - max(m.left, 0)
	b.total += spent
	b.pooled += max(spent-s.own, 0)
	s.own = max(s.own-spent, 0)
	if m.left < 0 {
		if b.overdrawn == nil {
			b.overdrawn = map[string]bool{}
		}
		b.overdrawn[s.tree] = true
		b.cutShort.Store(true)
	}
	return m.left >= 0
}

// situationFor returns where a condition's answer is kept. One that reads nothing
// of the person has the same answer for everybody.
func (s *Session) situationFor(p *Program, m *meter) *situation {
	if p.reads.personal {
		if s.personal == nil {
			m.left -= startSteps + elementSteps*len(s.input.Variables)
			s.personal = s.budget.situationOf(s.input)
		}
		return s.personal
	}
	if s.impersonal == nil {
		m.left -= startSteps
		anybody := s.input
		anybody.User, anybody.Variables = User{}, nil
		s.impersonal = s.budget.situationOf(anybody)
	}
	return s.impersonal
}

func (b *Budget) situationOf(in Input) *situation {
	found := &situation{input: in}
	i := slices.IndexFunc(b.situations, func(known *situation) bool {
		return known.input.User.ID == in.User.ID && known.input.Now.Equal(in.Now) && reflect.DeepEqual(&known.input, &found.input)
	})
	if i >= 0 {
		found = b.situations[i]
		b.situations = slices.Delete(b.situations, i, i+1)
	} else {
		found.answers = map[*Program]answer{}
	}
	b.situations = slices.Insert(b.situations[:min(len(b.situations), maxSituations-1)], 0, found)
	return found
}
