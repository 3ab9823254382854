package signin

import (
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// mentions are the columns whose JSON can name a user, in a list or in a condition.
var mentions = []store.Column{
	{Table: "policies", Name: "user_ids"},
	{Table: "policies", Name: "permissions"},
	{Table: "policies", Name: "variables"},
	{Table: "roles", Name: "permissions"},
	{Table: "memberships", Name: "settings"},
}

// holdsAnything reports whether erasing a user would take anything from them, or free them
// of anything, such as a ban. Every row that refers to them counts, in whatever table, but
// for their account at this provider, their browsers' sign-ins, the links mailed to them and
// how far they have read their feed.
func holdsAnything(tx *write.Tx, user *store.User, issuer string) (bool, error) {
	if user.Address != "" || user.ExternalRef != "" || user.PlatformAdmin {
		return true, nil
	}
	references, err := store.ColumnsReferringTo(tx.DB(), "users", "contributors")
	if err != nil {
		return true, err
	}
	var queries []*gorm.DB
	for _, column := range references {
		query := tx.DB().Table("?", clause.Table{Name: column.Table}).Where(store.Quote(column.Name)+" = ?", user.ID)
		switch column.Table + "." + column.Name {
		case "users.id", "sign_in_links.user_id", "feed_marks.user_id":
			continue
		case "provider_accounts.user_id":
			query = query.Where("issuer <> ?", issuer)
		case "access_tokens.user_id":
			query = query.Where("kind <> ?", store.CookieToken)
		}
		queries = append(queries, query)
	}
	for _, column := range mentions {
		queries = append(queries, tx.DB().Table(column.Table).Where(column.Name+" LIKE ?", "%"+user.ID+"%"))
	}
	for _, query := range queries {
		if found, err := store.Exists(query); err != nil || found {
			return true, err
		}
	}
	return false, nil
}
