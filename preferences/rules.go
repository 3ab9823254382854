package preferences

import authz "github.com/kith-server/kith/authorization"

// Rules returns the rules that a hub's preferences become.
func Rules(hubID string, values Values) []authz.Rule {
	var rules []authz.Rule
	for _, definition := range definitions {
		value := values.Get(definition)
		if !value.On() {
			continue
		}
		for _, allow := range definition.allows {
			for _, credential := range credentials(allow.to, hubID, value) {
				rules = append(rules, authz.Rule{
					Effect:     authz.Allow,
					Actions:    authz.Of(allow.action),
					Credential: credential,
					Community:  hubID,
					Reach:      allow.reach,
					Source:     authz.Source{Kind: authz.FromPreference, ID: string(definition.Type), Name: definition.DisplayName},
				})
			}
		}
	}
	return rules
}

func credentials(kind authz.Kind, hubID string, value Value) []authz.Credential {
	switch kind {
	case authz.HubMember:
		return []authz.Credential{{Kind: kind, ID: hubID}}
	case authz.OrganizationMember:
		list := make([]authz.Credential, len(value.ids))
		for i, id := range value.ids {
			list[i] = authz.Credential{Kind: kind, ID: id}
		}
		return list
	default:
		return []authz.Credential{{Kind: kind}}
	}
}
