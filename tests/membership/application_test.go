package membership

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAnApplicantCannotAcceptTheirOwnApplication(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		application := ana.Apply(hub).Str("it.id")
		ana.Accept(application).Fails("FORBIDDEN")
		steps.DenyRequest(ana, application, "").Fails("FORBIDDEN")
		steps.CancelRequest(hana, application).Fails("FORBIDDEN")
		ana.Apply(hub).Fails("ALREADY_EXISTS")
		kithtest.Same(t, []string{steps.RequestStatus(ana, application), steps.Status(ana, hub)}, "OPEN", "APPLICATION_PENDING")

		steps.DenyRequest(hana, application, "Not this year.").OK()
		steps.DenyRequest(hana, application, "Another reason").OK().Is("it.reason", "Not this year.")
		hana.Accept(application).Fails("REQUEST_CLOSED")
		hana.Accept(ana.Apply(hub).Str("it.id")).OK().Is("it.status", "ACCEPTED")
		ana.Apply(hub).Fails("ALREADY_MEMBER")
	})
}

func TestLeavingAHubCancelsApplicationsBelowIt(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, gus := w.User("hana"), w.User("gus")
		hub := hana.Hub("harbour")
		hana.Bring(hub, gus, "Member")
		application := gus.Apply(hana.Challenge(hub, "power", false)).Str("it.id")
		gus.Leave(hub).OK()
		kithtest.Same(t, []string{steps.RequestStatus(hana, application)}, "CANCELLED")
	})
}

func TestAssigningAnApplicantApprovesTheApplication(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, oli := w.User("hana"), w.User("oli")
		hub := hana.Hub("harbour")
		application := oli.Apply(hub, steps.PublishRules(hana, hub, "One.")).Str("it.id")
		newer := steps.PublishRules(hana, hub, "Two.")
		steps.AssignMember(hana, kithtest.V{"communityID": hub, "contributorID": oli.ID}).OK().Is("it.invitation", nil).Is("it.membership.route", "APPLICATION")
		kithtest.Same(t, []string{steps.Status(oli, hub), steps.RequestStatus(oli, application)}, "MEMBER", "ACCEPTED")
		kithtest.Same(t, oli.Owed(hub), newer)
	})
}

func TestAReadableHubKeepsItsRequestsToItself(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, stranger := w.User("hana"), w.User("stranger")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "VISIBILITY_ANONYMOUS_READ_ACCESS", true).OK()
		w.User("ana").Apply(hub).OK()
		for _, viewer := range []*kithtest.Actor{stranger, w.Anonymous()} {
			viewer.Community(hub, "id applications { totalCount }").Fails("FORBIDDEN").Is("community.applications", nil).Is("community.id", hub)
		}
		stranger.Community(hub, "members { totalCount }").OK().Is("community.members.totalCount", 1)
		w.Anonymous().Community(hub, "members { totalCount }").Fails("FORBIDDEN")
	})
}

func TestAnApplicationAnswersTheForm(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		rules := steps.PublishRules(hana, hub, "Be kind.")
		questions := hana.Do(kithtest.Mutation(`it: setApplicationForm(communityID: %q, questions: [{text: "Why?", required: true}, {text: "Who?"}]) { id }`, hub)).Strs("it.#.id")
		apply := func(answers ...kithtest.V) kithtest.Result {
			return ana.Mutate("createApplication", "CreateApplicationInput", kithtest.V{"communityID": hub, "acceptRules": []string{rules}, "answers": answers}, "{ id }")
		}
		apply().Fails("BAD_USER_INPUT")
		apply(kithtest.V{"questionID": questions[0], "text": "  "}).Fails("BAD_USER_INPUT")
		apply(kithtest.V{"questionID": hub, "text": "x"}).Fails("BAD_USER_INPUT")
		kithtest.Same(t, ana.Owed(hub), rules) // A refused application accepts nothing.
		apply(kithtest.V{"questionID": questions[0], "text": "<b>Boats</b>"}).OK()

		hana.Do(kithtest.Mutation(`setApplicationForm(communityID: %q, questions: []) { id }`, hub)).OK()
		hana.Community(hub, "applications { nodes { answers { question text } } }").OK().
			Is("community.applications.nodes.0.answers", []kithtest.V{{"question": "Why?", "text": "<b>Boats</b>"}})
	})
}
