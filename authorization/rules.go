package authorization

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// A RuleSet is rules that any number of credentials, in any number of trees, may
// share. It never changes.
type RuleSet struct {
	// overriding are the denies and firm rules, and plain are the other allows.
	overriding, plain []Rule
}

// NewRuleSet returns a set of the given rules, whatever credentials they name.
func NewRuleSet(rules ...Rule) *RuleSet {
	ordered := make([]Rule, 0, len(rules))
	for _, rule := range rules {
		if rule.overrides() {
			ordered = append(ordered, rule)
		}
	}
	overriding := len(ordered)
	for _, rule := range rules {
		if !rule.overrides() {
			ordered = append(ordered, rule)
		}
	}
	return &RuleSet{overriding: ordered[:overriding], plain: ordered[overriding:]}
}

// part returns the rules that can override others, or else the rest.
func (s *RuleSet) part(overriding bool) []Rule {
	if overriding {
		return s.overriding
	}
	return s.plain
}

// An Attachment gives every rule of a set to the holders of a credential.
type Attachment struct {
	Credential Credential
	Set        *RuleSet
	// Source, if set, stands in for that of each rule.
	Source *Source
}

func (a *Attachment) sourceOf(rule *Rule) *Source { return cmp.Or(a.Source, &rule.Source) }

// Rules are all the rules of one tree, indexed by credential. They never
// change, and may be shared.
type Rules struct {
	// attachments are sorted by credential.
	attachments []Attachment
}

// NewRules indexes the given rules. Those that always hold need not be given.
func NewRules(rules ...Rule) *Rules { return Attach(AttachmentsOf(rules...)...) }

// AttachmentsOf attaches each of the rules to the credential that it names.
func AttachmentsOf(rules ...Rule) []Attachment {
	byCredential := map[Credential][]Rule{}
	for _, rule := range rules {
		byCredential[rule.Credential] = append(byCredential[rule.Credential], rule)
	}
	attachments := make([]Attachment, 0, len(byCredential))
	for _, rule := range rules {
		if own, pending := byCredential[rule.Credential]; pending {
			attachments = append(attachments, Attachment{Credential: rule.Credential, Set: NewRuleSet(own...)})
			delete(byCredential, rule.Credential)
		}
	}
	return attachments
}

// Attach is NewRules for rules that many credentials have in common, which it
// stores once. A [Decision] or a [Match] then points to the rule as its set has it.
func Attach(attachments ...Attachment) *Rules {
	// Sorting their numbers keeps the order within a credential, and is quicker than a stable sort.
	order := make([]int, len(attachments))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(attachments[a].Credential.compare(attachments[b].Credential), a-b)
	})
	sorted := make([]Attachment, len(attachments))
	for i, from := range order {
		sorted[i] = attachments[from]
	}
	return &Rules{attachments: sorted}
}

func (c Credential) compare(other Credential) int {
	if c.Kind != other.Kind {
		return cmp.Compare(c.Kind, other.Kind)
	}
	return strings.Compare(c.ID, other.ID)
}

func (r *Rules) attachedTo(credential Credential) []Attachment {
	if fixed := always[credential.Kind]; fixed != nil {
		return fixed
	}
	start, _ := slices.BinarySearchFunc(r.attachments, credential, func(a Attachment, c Credential) int { return a.Credential.compare(c) })
	end := start
	for end < len(r.attachments) && r.attachments[end].Credential == credential {
		end++
	}
	return r.attachments[start:end]
}

// Has reports whether any rule attaches to a credential.
func (r *Rules) Has(credential Credential) bool {
	return slices.ContainsFunc(r.attachedTo(credential), func(a Attachment) bool { return len(a.Set.overriding)+len(a.Set.plain) > 0 })
}

// For returns copies of the rules that attach to a credential, denies and firm
// rules first. Each names that credential, and its source.
func (r *Rules) For(credential Credential) []Rule {
	var rules []Rule
	attachments := r.attachedTo(credential)
	for _, overriding := range [...]bool{true, false} {
		for _, a := range attachments {
			for _, rule := range a.Set.part(overriding) {
				rule.Credential, rule.Source = credential, *a.sourceOf(&rule)
				rules = append(rules, rule)
			}
		}
	}
	return rules
}

// kindCount covers every value of a Kind, named or not.
const kindCount = math.MaxUint8 + 1

var always = [kindCount][]Attachment{
	Belonging:      only(Rule{Effect: Allow, Actions: Of(Leave), Reach: HereOnly, Firm: true, Source: Source{Kind: FromMembership}}),
	Admitted:       only(Rule{Effect: Allow, Actions: Of(Join), Reach: HereOnly, Source: Source{Kind: FromAdmission}}),
	Restricted:     only(Rule{Effect: Deny, Actions: Of(All).Without(Read, Leave, SeeCard), Source: Source{Kind: FromRestriction}}),
	Silenced:       only(Rule{Effect: Deny, Actions: Of(All).Without(Leave, SeeCard), Source: Source{Kind: FromBotRules}}),
	Banned:         only(Rule{Effect: Deny, Actions: Of(All).Without(SeeCard), Source: Source{Kind: FromBan}}),
	PlatformAdmin:  only(Rule{Effect: Allow, Actions: Of(All), EntersPrivate: true, Firm: true, Source: Source{Kind: FromPlatform}}),
	ServiceAccount: only(Rule{Effect: Allow, Actions: Of(SeeCard), EntersPrivate: true, Firm: true, Source: Source{Kind: FromService}}),
	Suspended:      only(Rule{Effect: Deny, Actions: Of(All), Source: Source{Kind: FromSuspension}}),
}

func only(rule Rule) []Attachment { return []Attachment{{Set: NewRuleSet(rule)}} }
