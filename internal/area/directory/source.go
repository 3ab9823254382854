package directory

import (
	"context"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A type of pass is bound to one group. Its passes are those of the group's active members, and each has
// as its reference the person's ID in the directory. A change to a person or a group gives and ends
// them in the same write. A change to the type may reach thousands, and goes by the chore [Service.Carry].

const (
	maxTypesOfGroup = 20
	// start sorts before every ID.
	start store.ID = "0"
)

// Require implements passes.Source. It asks whether the caller has any group to name.
func (s *Service) Require(v *engine.View, _ store.ID) error {
	groups := v.DB().Model(&store.DirectoryGroup{})
	if !v.Caller().Operates() {
		organizations, err := decide.OwnAndRepresented(v)
		if err != nil {
			return err
		}
		if caller := v.Caller(); caller.IsService() {
			organizations = append(organizations, caller.Service.ServiceRootID)
		}
		groups = groups.Where(store.In("community_id", organizations))
	}
	if found, err := store.Exists(groups); found || err != nil {
		return err
	}
	return fault.Input("source", "No organization that you manage has a directory with groups. Connect one first.")
}

// Terms implements passes.Source. The group is in a binding, and not in the terms.
func (s *Service) Terms(context.Context, store.ID, passes.TypeInput) (store.PassTerms, error) {
	return store.PassTerms{}, nil
}

// Bind implements passes.Binder. It needs UPDATE on the group's organization, for good. Any other group is NOT_FOUND.
func (s *Service) Bind(tx *write.Tx, t *store.PassType, in passes.TypeInput) error {
	group, manager, err := managedGroup(tx.View, in.DirectoryGroupID)
	if err != nil {
		return err
	}
	if group == nil {
		return fault.Missing("group").With("field", "directoryGroupID")
	}
	tx.Lock(store.DirectoryLock(group.CommunityID))
	if err := ceiling.RequireLasting(tx.View, manager, "a type of pass that follows its group"); err != nil {
		return err
	}
	bound, err := count(tx.DB().Model(&store.GroupBinding{}).Where("group_id = ?", group.ID))
	if err != nil {
		return err
	}
	if bound >= maxTypesOfGroup {
		return fault.Limit("directoryGroupID", "At most %d types of pass follow one group. Withdraw it from one first.", maxTypesOfGroup)
	}
	return tx.DB().Create(&store.GroupBinding{ID: t.ID, OrganizationID: group.CommunityID, GroupID: group.ID, ResumeAfter: start}).Error
}

// managedGroup returns a group and the caller's standing in its organization, or nil unless they hold UPDATE there.
func managedGroup(v *engine.View, id store.ID) (*store.DirectoryGroup, *decide.Standing, error) {
	group, err := store.Find[store.DirectoryGroup](v.DB(), id)
	if group == nil {
		return nil, nil, err
	}
	manager, err := decide.Ask(v).In(group.CommunityID).Require(authz.Update)
	if fault.Refusal(err) != nil {
		return nil, nil, nil
	}
	return group, manager, err
}

// boundTypes returns the types whose bindings meet a condition, and shares their trees.
func boundTypes(tx *write.Tx, which clause.Expression) ([]*store.PassType, error) {
	types, err := store.All[store.PassType](tx.DB().Where("id IN (SELECT id FROM group_bindings WHERE ?)", which).Order("id"))
	for _, t := range types {
		tx.Share(t.RootID)
	}
	return types, err
}

// holderOf returns the user who gets a person's passes, if anyone does.
func holderOf(row *store.DirectoryUser) store.ID {
	if !row.Active || !row.Linked {
		return ""
	}
	return row.UserID
}

// followPerson brings a person's passes into line. It ends those of a binding that the chore has yet to reach, too.
func followPerson(tx *write.Tx, row *store.DirectoryUser) error {
	which := gorm.Expr("group_id IN (SELECT group_id FROM directory_members WHERE person_id = ?)", row.ID)
	if holderOf(row) == "" {
		which = gorm.Expr("id IN (SELECT type_id FROM passes WHERE reference = ?)", row.ID)
	}
	types, err := boundTypes(tx, which)
	if err != nil {
		return err
	}
	return align(tx, types, []*store.DirectoryUser{row}, true)
}

// align gives or ends some people's passes of some types. InGroup says whether they are in those types' group.
func align(tx *write.Tx, types []*store.PassType, people []*store.DirectoryUser, inGroup bool) error {
	if len(types) == 0 {
		return nil
	}
	var users []store.ID
	for _, row := range people {
		if row.Linked {
			users = append(users, row.UserID)
		}
	}
	tx.Lock(users...)
	tx.Facts.ExpectActors(users...)
	for _, t := range types {
		for _, row := range people {
			holder := holderOf(row)
			if !inGroup {
				holder = ""
			}
			if err := setHolder(tx, t, row, holder); err != nil {
				return err
			}
		}
	}
	return nil
}

// setHolder has a user hold a person's pass, or with no user ends it.
func setHolder(tx *write.Tx, t *store.PassType, person *store.DirectoryUser, holder store.ID) error {
	c, err := passes.Begin(tx, t, store.Key(person.ID))
	if err != nil {
		return err
	}
	held := c.Before != nil && !c.Before.Ended
	switch {
	case holder == "":
		c.After.Ended = true
	case held && !t.AutoJoin, !held && t.Closed:
		return nil
	default:
		c.After.HolderID, c.After.Ended, c.After.ExpiresAt = holder, false, 0
		if c.Wish, err = wishOf(tx, holder, person.CommunityID); err != nil {
			return err
		}
	}
	_, err = passes.Save(tx, c)
	return err
}

// wishOf lets an organization's word enrol its own people and its members, but no outsider who has left it.
func wishOf(tx *write.Tx, user, organization store.ID) (passes.Wish, error) {
	if own, err := ownAccount(tx, organization, user); own != nil || err != nil {
		return passes.Asked, err
	}
	if member, err := hasComeIn(tx, user, organization); member || err != nil {
		return passes.Asked, err
	}
	return passes.Unasked, nil
}

// FollowType is the reaction to a change of a type. It may have been opened again, or have begun to add its holders.
func FollowType(tx *write.Tx, event store.Event) error {
	binding, err := store.Find[store.GroupBinding](tx.DB(), event.Details.ID("passTypeID"))
	if binding == nil {
		return err
	}
	tx.Lock(binding.Root())
	return tx.DB().Model(binding).Update("resume_after", start).Error
}

// unbind takes the group from some bindings, whose passes the chore then ends.
func unbind(tx *write.Tx, which clause.Expression) error {
	return tx.DB().Exec("UPDATE group_bindings SET group_id = NULL, resume_after = ? WHERE ?", start, which).Error
}

// Carry is the chore that brings the passes of new, changed and unbound types into line.
func (s *Service) Carry(ctx context.Context) error {
	next := func(v *engine.View) *gorm.DB { return v.DB().Where("resume_after IS NOT NULL").Limit(1) }
	return write.Drain(ctx, s.writer, next, func(tx *write.Tx, b *store.GroupBinding) error {
		tx.Quiet = true
		types, err := boundTypes(tx, gorm.Expr("id = ?", b.ID))
		if err != nil {
			return err
		}
		carry := giveSome
		if b.GroupID == "" {
			carry = endSome
		}
		reached, err := carry(tx, b, types[0])
		if err != nil {
			return err
		}
		return tx.DB().Model(b).Update("resume_after", reached).Error
	})
}

// giveSome gives passes to the next batch of a group's members. It returns the last of them, or none once there are no more.
func giveSome(tx *write.Tx, b *store.GroupBinding, t *store.PassType) (store.ID, error) {
	var ids []store.ID
	err := membersOf(tx.View, b.GroupID).Where("person_id > ?", b.ResumeAfter).Order("person_id").Limit(write.Batch).Pluck("person_id", &ids).Error
	if err != nil || len(ids) == 0 {
		return "", err
	}
	people, err := peopleByID(tx, ids)
	if err != nil {
		return "", err
	}
	return ids[len(ids)-1], align(tx, []*store.PassType{t}, people, true)
}

// endSome is giveSome for ending the passes of a type that has no group.
func endSome(tx *write.Tx, b *store.GroupBinding, t *store.PassType) (store.ID, error) {
	held, err := store.All[store.Pass](tx.DB().Where("type_id = ? AND id > ? AND NOT ended", t.ID, b.ResumeAfter).Order("id").Limit(write.Batch))
	if len(held) == 0 {
		return "", err
	}
	holders := make([]store.ID, len(held))
	for i, p := range held {
		holders[i] = p.HolderID
	}
	tx.Lock(holders...)
	for _, p := range held {
		if err := setHolder(tx, t, &store.DirectoryUser{ID: store.ID(p.Reference)}, ""); err != nil {
			return "", err
		}
	}
	return held[len(held)-1].ID, nil
}
