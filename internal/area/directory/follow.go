package directory

import (
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Claim is the reaction to a newly verified address. The directories that have it learn whose it is.
func Claim(tx *write.Tx, event store.Event) error { return claim(tx, event.SubjectID) }

func claim(tx *write.Tx, id store.ID) error {
	user, err := tx.Facts.User(id)
	if user == nil || user.Address == "" {
		return err
	}
	named := gorm.Expr("(address = ? OR name_key = ?) AND COALESCE(user_id, '') <> ?", user.Address, Fold(string(user.Address)), user.ID)
	if found, err := tx.Rarely("SELECT 1 FROM directory_users WHERE ?", named); !found {
		return err
	}
	return eachRow(tx, named, func(row *store.DirectoryUser) error {
		if known, err := store.Exists(rowsOf(tx, user.ID, row.CommunityID).Where("linked AND NOT deleted")); known || err != nil {
			return err
		}
		if row.Linked || row.Address != user.Address {
			return followTwin(tx, row, user.ID)
		}
		tree, err := tx.Facts.Tree(row.CommunityID)
		if err != nil {
			return err
		}
		if row.UserID != "" {
			tx.Emit(changedUnseen, store.Location{}, row.UserID, nil)
		}
		tx.Emit(changedUnseen, store.Location{}, user.ID, nil)
		row.UserID, row.Linked = user.ID, isOwn(tree.Gate(row.CommunityID), row.Address, row.AddressText)
		if !row.Linked {
			row.Linked, err = hasComeIn(tx, user.ID, row.CommunityID)
		}
		return err
	})
}

// eachRow changes the people, of any directory, who meet a condition, and brings their passes into line.
func eachRow(tx *write.Tx, which clause.Expression, change func(*store.DirectoryUser) error) error {
	rows, err := store.All[store.DirectoryUser](tx.DB().Where(which).Order("id"))
	if err != nil {
		return err
	}
	for _, row := range rows {
		tx.Lock(store.DirectoryLock(row.CommunityID))
	}
	for _, row := range rows {
		if err := change(row); err != nil {
			return err
		}
		if err := store.Update(tx.DB(), row); err != nil {
			return err
		}
		if err := followPerson(tx, row); err != nil {
			return err
		}
	}
	return nil
}

// AwaitedByDirectories is the identity.Awaiter for the addresses that directories have no account for.
func AwaitedByDirectories(tx *write.Tx, addresses []store.Key) (awaited []store.Key, err error) {
	return awaited, tx.DB().Model(&store.DirectoryUser{}).Where(store.In("address", addresses)).Where("NOT linked").Distinct().Pluck("address", &awaited).Error
}

// LinkThoseWhoCame is the reaction to people's coming into a community. In an organization, its directory may have been waiting for them.
func LinkThoseWhoCame(tx *write.Tx, events []store.Event) error {
	came := map[store.ID][]store.ID{}
	for _, event := range events {
		community, err := tx.Facts.Community(event.CommunityID)
		if err != nil {
			return err
		}
		if community != nil && community.Kind == store.Organization && event.Details.String("route") != string(store.ByDirectory) {
			came[community.ID] = append(came[community.ID], event.SubjectID)
		}
	}
	for organization, users := range came {
		err := eachRow(tx, gorm.Expr("? AND NOT linked AND community_id || '' = ?", store.In("user_id", users), organization), func(row *store.DirectoryUser) (err error) {
			row.Linked, err = hasComeIn(tx, row.UserID, organization)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// NoteClaimed is the reaction to a new token. From then on the account is somebody's.
func NoteClaimed(tx *write.Tx, event store.Event) error {
	theirs := gorm.Expr("user_id = ? AND unclaimed", event.SubjectID)
	if found, err := tx.Rarely("SELECT 1 FROM directory_users WHERE ?", theirs); !found {
		return err
	}
	return eachRow(tx, theirs, func(row *store.DirectoryUser) error {
		row.Unclaimed = false
		return nil
	})
}

// MergeUser is the identity.Merger for directories. It comes after that of passes.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	return eachRow(tx, gorm.Expr("user_id IN (?, ?)", from.ID, into.ID), func(row *store.DirectoryUser) error {
		row.UserID, row.Unclaimed = into.ID, false
		return nil
	})
}

// EraseUser is the eraser for a user who is being deleted. What a directory has said of them is
// its organization's own, and stays. So does a deactivation, for whoever proves the address next.
func EraseUser(tx *write.Tx, user *store.User) error {
	return eachRow(tx, gorm.Expr("user_id = ?", user.ID), func(row *store.DirectoryUser) error {
		row.UserID, row.Linked, row.Unclaimed = "", false, false
		return nil
	})
}

// FollowDeletion is the reaction to a community's deletion. If that had a directory, the passes of its groups end.
func FollowDeletion(tx *write.Tx, event store.Event) error {
	if event.Details.String("kind") != string(store.Organization) {
		return nil
	}
	tx.Lock(store.DirectoryLock(event.CommunityID))
	return unbind(tx, gorm.Expr("organization_id = ?", event.CommunityID))
}
