def test_a_type_gives_a_revision_scenarios_and_a_first_result(prop, page_as, work):
    size = {"type": "lamellhus", "year": 1955, "storeys": 2, "length_m": "20,5", "width_m": 11}
    given = size | {"sk_kN_m2": "2,0", "vb_m_s": 24, "terrain": "III", "rule_set": "bfs2024"}
    page, address = page_as("consultant"), f"/properties/{prop.pk}/from-type/"
    refused = page.post(address, given | {"year": 1700})
    assert (refused.status_code, prop.revisions.count()) == (400, 0)
    assert "for this type" in refused.text
    page.post(address, given)
    work()
    assert len(prop.revisions.get().document()["storeys"]) == 2
    assert prop.runs.get().outcomes.count() == 3
