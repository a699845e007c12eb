struct Layer : Canvas {};
