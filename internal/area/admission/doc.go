// Package admission keeps a community's email list, domains and invite links, and
// the settings that combine them. Package verdict judges whom they let in. Start
// at edit.go, the write through which the settings, the list and the domains change.
//
//	settings  settings*.go change and try them, panel.go shows them, ceiling.go and role.go limit them
//	previews  suppose.go and link_preview.go say beforehand what membership.Foresee will do
//	the list  list*.go; source.go reads a file of addresses, for the list or for bulk_invite.go
//	domains   domain*.go; autojoin.go takes people in, unless departure.go has seen them leave
//	links     link.go makes them, link_redeem.go uses them, and link_*.go do the rest
//	cleanup   cleanup*.go set members' times and warn of them; external.go marks outsiders
package admission
