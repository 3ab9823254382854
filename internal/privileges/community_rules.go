package privileges

import (
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

// A version of the rules never changes, so only its community's deletion ends it.
var communityRules = fact[*store.CommunityRules]{
	topic: rulesTopic,
	load: func(db *gorm.DB, ids []store.ID) (map[store.ID]*store.CommunityRules, error) {
		return store.Index(db.Where(store.In("id", ids)), func(row *store.CommunityRules) store.ID { return row.ID })
	},
	bytes:  func(r *store.CommunityRules) int { return 200 + len(r.Text) },
	alsoOn: func(r *store.CommunityRules) []key { return []key{{communityTopic, r.CommunityID}} },
}

// CommunityRules returns a version of some community's rules, or nil. It does
// not ask whether the caller may see that community.
func (v *View) CommunityRules(id store.ID) (*store.CommunityRules, error) {
	if id == "" {
		return nil, nil
	}
	return communityRules.get(v, id)
}
