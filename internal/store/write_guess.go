package store

import (
	"github.com/maypok86/otter/v2"
	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// Many of a write's questions nearly always have the same answer: has this hub a webhook,
// has this newcomer an invitation? A first attempt guesses, and queues a check of its guess
// in the question's place. If the guess was wrong the write starts again, and asks.

// Rarely reports whether a query selects anything, where it seldom does.
func (tx *Tx) Rarely(query string, args ...any) (bool, error) {
	exists := gorm.Expr("EXISTS ("+query+")", args...)
	if tx.attempt >= secondAttempt {
		return ask(tx.DB, exists)
	}
	tx.wrongIf = append(tx.wrongIf, exists)
	return false, nil
}

// A question is a query about one thing.
type question struct {
	query string
	about ID
}

func newLastAnswers() *otter.Cache[question, bool] {
	return otter.Must(&otter.Options[question, bool]{MaximumSize: 20_000})
}

// Usually reports whether a query about one thing selects anything, where the answer
// seldom changes. The query has one parameter.
func (tx *Tx) Usually(query string, about ID) (found bool, err error) {
	q := question{query, about}
	if found, asked := tx.answers[q]; asked {
		return found, nil
	}
	exists := gorm.Expr("EXISTS ("+query+")", about)
	if tx.attempt >= secondAttempt {
		found, err = tx.store.askAndRemember(tx.DB, q, exists)
	} else {
		found, err = tx.guess(q, exists)
	}
	if err != nil {
		return false, err
	}
	if tx.answers == nil {
		tx.answers = map[question]bool{}
	}
	tx.answers[q] = found
	return found, nil
}

func (tx *Tx) guess(q question, exists clause.Expr) (found bool, err error) {
	found, known := tx.store.lastAnswers.GetIfPresent(q)
	if !known {
		found, err = tx.store.askAndRemember(tx.store.Read(tx.ctx), q, exists)
	}
	tx.wrongIf = append(tx.wrongIf, gorm.Expr(exists.SQL+" <> ?", q.about, found))
	return found, err
}

func (s *Store) askAndRemember(db *gorm.DB, q question, exists clause.Expr) (bool, error) {
	found, err := ask(db, exists)
	if err == nil {
		s.lastAnswers.Set(q, found)
	}
	return found, err
}

func ask(db *gorm.DB, condition clause.Expr) (holds bool, err error) {
	err = Each(db.Raw("SELECT ?", condition), func() {}, &holds)
	return holds, err
}

// HasGuessed reports whether the write may rest on a guess that has yet to be checked.
func (tx *Tx) HasGuessed() bool {
	for _, s := range tx.statements {
		if s.isCheck {
			return true
		}
	}
	return len(tx.wrongIf) > 0
}

// Unless has the write start again if a query selects anything once every earlier write has
// committed. It is for a row that no lock keeps out, and whose coming changes no fact.
// The query runs while other writes wait, and sees this write's own changes.
func (tx *Tx) Unless(query string, args ...any) {
	tx.lastChecks = append(tx.lastChecks, tx.check(gorm.Expr("EXISTS ("+query+")", args...)))
}

func (tx *Tx) queueGuesses() {
	if len(tx.wrongIf) > 0 {
		tx.statements = append(tx.statements, tx.check(tx.wrongIf...))
		tx.wrongIf = nil
	}
}

// check returns the statement that has the write start again if any of the conditions holds.
func (tx *Tx) check(conditions ...clause.Expression) statement {
	built := &gorm.Statement{DB: tx.DB, Context: tx.ctx}
	for i, condition := range conditions {
		if i > 0 {
			built.SQL.WriteString(" OR ")
		}
		condition.Build(built)
	}
	tx.store.statements.Add(1)
	return statement{sql: built.SQL.String(), args: built.Vars, isCheck: true}
}
