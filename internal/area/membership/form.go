package membership

import (
	"context"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const maxQuestions = 50

// QuestionInput is one question of a form.
type QuestionInput struct {
	Text     string
	Required bool
}

// AnswerInput answers one question of a form.
type AnswerInput struct {
	QuestionID store.ID
	Text       string
}

// SetForm replaces a community's application form. It needs UPDATE. A question
// whose text is unchanged keeps its ID, and answers already given are untouched.
func (s *Service) SetForm(ctx context.Context, community store.ID, inputs, replaces []*QuestionInput) ([]*store.FormQuestion, error) {
	return write.Change(ctx, s.writer.InRoot(community), func(tx *write.Tx) ([]*store.FormQuestion, error) {
		caller, err := decide.Ask(tx.View).In(community).Require(authz.Update)
		if err != nil {
			return nil, err
		}
		if len(inputs) > maxQuestions {
			return nil, fault.Limit("questions", "A form has at most %d questions.", maxQuestions)
		}
		if err := checkFormConflict(caller.Place.ApplicationForm, replaces, inputs); err != nil {
			return nil, err
		}
		ids := map[string]store.ID{}
		for _, old := range caller.Place.ApplicationForm {
			ids[old.Text] = old.ID
		}
		var form validation.Form
		row := *caller.Place.Community
		row.ApplicationForm = make([]*store.FormQuestion, len(inputs))
		for i, in := range inputs {
			question := &store.FormQuestion{Required: in.Required}
			form.Item(i, func() { question.Text = form.Required("questions.text", in.Text, validation.MaxMessage) })
			question.ID = ids[question.Text]
			if question.ID == "" {
				question.ID = store.NewID()
			}
			delete(ids, question.Text)
			row.ApplicationForm[i] = question
		}
		if form.Err != nil {
			return nil, form.Err
		}
		tx.Emit(FormChanged, row.Location(), "", store.Data{"questions": len(inputs)})
		return row.ApplicationForm, store.Update(tx.DB(), &row)
	})
}

func checkFormConflict(stored []*store.FormQuestion, began, wanted []*QuestionInput) error {
	asInput := func(q *store.FormQuestion) QuestionInput { return QuestionInput{q.Text, q.Required} }
	tidy := func(in *QuestionInput) QuestionInput { return QuestionInput{strings.TrimSpace(in.Text), in.Required} }
	return conflict.Check(conflict.List("questions", conflict.Each(stored, asInput), conflict.Each(began, tidy), conflict.Each(wanted, tidy)))
}

// fillIn checks answers against a form, and returns them in its order.
func fillIn(questions []*store.FormQuestion, inputs []*AnswerInput) ([]*store.Answer, error) {
	var form validation.Form
	given := make(map[store.ID]string, len(inputs))
	for _, in := range inputs {
		if !slices.ContainsFunc(questions, func(q *store.FormQuestion) bool { return q.ID == in.QuestionID }) {
			return nil, fault.Input("answers", "An answer names a question that is not on the form, which may have just changed. Read the questions again.")
		}
		if _, twice := given[in.QuestionID]; twice {
			return nil, fault.Input("answers", "A question is answered twice. Give one answer to each.")
		}
		given[in.QuestionID] = form.Optional("answers", in.Text, validation.MaxLong)
	}
	var answers []*store.Answer
	for _, question := range questions {
		if answer := given[question.ID]; answer != "" {
			answers = append(answers, &store.Answer{Question: question.Text, Text: answer})
		} else if question.Required {
			form.Fail(fault.Input("answers", "The question %q must be answered.", question.Text))
		}
	}
	return answers, form.Err
}
