package store

import (
	"slices"
	"strings"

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
		return ask[bool](tx.DB, exists)
	}
	tx.guessed(exists)
	return false, nil
}

// maxGuess is the length of the longest answer that is worth a guess.
const maxGuess = 2000

func newLastAnswers() *otter.Cache[any, string] {
	return otter.Must(&otter.Options[any, string]{
		MaximumWeight: 4 << 20,
		Weigher:       func(_ any, answer string) uint32 { return uint32(200 + len(answer)) },
	})
}

// Usually reports whether a query about one thing selects anything, where the answer
// seldom changes. The query has one parameter.
func (tx *Tx) Usually(query string, about ID) (bool, error) {
	type question struct {
		query string
		about ID
	}
	answer, err := tx.usualAnswer(question{query, about}, gorm.Expr("CASE WHEN EXISTS ("+query+") THEN 'yes' ELSE '' END", about))
	return answer != "", err
}

// UsualIDs returns, sorted, the IDs that a query selects in a column, where they are few and seldom
// change. Outside a write it just asks. As with a context, the key should be of the caller's own type.
func UsualIDs(query *gorm.DB, column string, key any) (ids []ID, err error) {
	write, inWrite := query.Statement.ConnPool.(queueing)
	if !inWrite {
		err := query.Scan(&ids).Error
		slices.Sort(ids)
		return ids, err
	}
	list := gorm.Expr("COALESCE((SELECT string_agg("+column+", ' ' ORDER BY "+column+") FROM (?) AS found), '')", query)
	answer, err := write.tx.usualAnswer(key, list)
	for id := range strings.FieldsSeq(answer) {
		ids = append(ids, ID(id))
	}
	return ids, err
}

// usualAnswer returns the value of SQL for a text. Its guess is the last answer under the same key.
func (tx *Tx) usualAnswer(key any, text clause.Expr) (answer string, err error) {
	if answer, asked := tx.answers[key]; asked {
		return answer, nil
	}
	answer, known := tx.store.lastAnswers.GetIfPresent(key)
	guesses := tx.attempt < secondAttempt && len(answer) <= maxGuess
	switch {
	case !guesses:
		answer, err = tx.store.askAndRemember(tx.DB, key, text)
	case !known:
		answer, err = tx.store.askAndRemember(tx.store.Read(tx.ctx), key, text)
	}
	if err != nil {
		return "", err
	}
	if guesses {
		tx.guessed(gorm.Expr("? <> ?", text, answer))
	}
	if tx.answers == nil {
		tx.answers = map[any]string{}
	}
	tx.answers[key] = answer
	return answer, nil
}

func (s *Store) askAndRemember(db *gorm.DB, key any, text clause.Expr) (string, error) {
	answer, err := ask[string](db, text)
	if err == nil {
		s.lastAnswers.Set(key, answer)
	}
	return answer, err
}

func ask[T any](db *gorm.DB, value clause.Expr) (answer T, err error) {
	err = Each(db.Raw("SELECT ?", value), func() {}, &answer)
	return answer, err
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

// guessesPerCheck keeps a check far from the depth at which SQLite refuses an expression.
const guessesPerCheck = 50

func (tx *Tx) guessed(wrongIf clause.Expression) {
	tx.wrongIf = append(tx.wrongIf, wrongIf)
	if len(tx.wrongIf) == guessesPerCheck {
		tx.queueGuesses()
	}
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
