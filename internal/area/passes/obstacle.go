package passes

import (
	"fmt"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// RequireWayIn refuses someone who could not come in, or take part, if they had a pass of a type.
// It asks the code that would admit them. The rules that they have yet to accept are no obstacle.
func RequireWayIn(v *engine.View, who *decide.Standing, t *store.PassType) error {
	refuse := func(why string) error { return decide.Forbidden(authz.Join, "%s", why) }
	holder, err := withPass(v, who, t)
	if err != nil {
		return err
	}
	switch {
	case t.Closed:
		return refuse("This pass is no longer offered.")
	case who.Place.Archived(v.Now()):
		return refuse(fmt.Sprintf("This %s is archived, and takes no new members.", who.Place.Kind.Noun()))
	case who.Actor.Suspended:
		return refuse("This account is suspended.")
	case who.Restricted:
		return refuse("Access here has turned read-only, and a pass does not lift that. Ask an admin.")
	case who.Seat != nil:
		return nil
	case !who.Banned && !holder.Admission.Admitted && !holder.CanUnrecorded(authz.Join):
		return refuse("This pass alone would not be enough to join. Ask an admin what else is needed.")
	}
	prospect, err := membership.Foresee(v, membership.Approach{Who: holder, Way: membership.Joining})
	if err != nil {
		return err
	}
	entry, err := prospect.Forecast(v)
	switch {
	case err != nil:
		return err
	case !entry.Outcome.Enters():
		return refuse(entry.Reasons[0].Text)
	case entry.RestrictsAt.Passed(v.Now()):
		return refuse("Access here would be read-only, and a pass does not lift that. Ask an admin.")
	}
	return nil
}

// withPass supposes that someone also holds a pass of a type, with no end.
func withPass(v *engine.View, who *decide.Standing, t *store.PassType) (*decide.Standing, error) {
	return who.WithPasses(v, append(slices.Clip(who.Actor.Passes), verdict.Pass{TypeID: t.ID}))
}

// Obstacle words what RequireWayIn, and then a source's own check, say of the caller or of someone
// they act for. It is nil if nothing stands in the way, and for a caller who is not signed in.
func Obstacle(v *engine.View, t *store.PassType, contributor store.ID, require func(*engine.View, *decide.Standing, *store.PassType) error) (*string, error) {
	if v.Caller().Anonymous() {
		return nil, nil
	}
	who, err := decide.Ask(v).For(contributor).In(t.CommunityID).Standing()
	if err == nil {
		err = RequireWayIn(v, who, t)
	}
	if err == nil {
		err = require(v, who, t)
	}
	if refusal := fault.Refusal(err); refusal != nil {
		return &refusal.Message, nil
	}
	return nil, err
}

// AccessEnd returns when the membership of the caller, or of someone they act for, would end
// however long they held a pass of a type. It is zero for never, and if they would have none.
func AccessEnd(v *engine.View, t *store.PassType, contributor store.ID) (store.Instant, error) {
	if v.Caller().Anonymous() {
		return 0, nil
	}
	who, err := decide.Ask(v).For(contributor).In(t.CommunityID).Standing()
	if fault.Refusal(err) != nil { // Obstacle tells of it.
		return 0, nil
	}
	if err != nil {
		return 0, err
	}
	holder, err := withPass(v, who, t)
	if err != nil {
		return 0, err
	}
	return membership.SureEndByPasses(v, holder)
}
